/* RCU from liburcu's membarrier flavour, whose readers have no fences, like the kernel's. */

#include <urcu/urcu-memb.h>

static void rcu_join(void) { urcu_memb_register_thread(); }
static void rcu_enter(void) { urcu_memb_read_lock(); }
static void rcu_leave(void) { urcu_memb_read_unlock(); }
static void rcu_wait(void) { urcu_memb_synchronize_rcu(); }
