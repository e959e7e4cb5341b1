/* Between a test and the harness. Object k of an instance lies at base + k * gap. */

#define LITMUS_WATCH(turns) if (++(turns) % 256 == 0) litmus_blocked()

typedef void litmus_thread(char *base, long gap, long *results);
typedef void litmus_callback(char *base, long gap, long argument);

/* A scalar in an object, or, if thread is not -1, a register of that thread. */
struct litmus_cell {
	int thread, object, offset, size, is_signed;
	long value;
};

struct litmus_test {
	litmus_thread *const *threads;
	int thread_count;
	const long *sizes;
	int object_count;
	const struct litmus_cell *initial; /* the cells that do not start at 0 */
	int initial_count;
	const struct litmus_cell *observed;
	int observed_count;
	long first_address, address_stride; /* where litmusgen takes the objects to be */
	int waits, uses_rcu;
};

void litmus_read_lock(void);
void litmus_read_unlock(void);
void litmus_synchronize(void);
void litmus_retire(litmus_callback *callback, long argument);
