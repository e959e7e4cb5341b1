/* The plainest RCU, for a program that must stand alone. A reader's counter is odd while it reads. */

static struct { unsigned long count OWN_LINE; } rcu_readers[MOST_THREADS];
static int rcu_joined;
static _Thread_local unsigned long *rcu_count;

static void rcu_join(void)
{
	rcu_count = &rcu_readers[__atomic_fetch_add(&rcu_joined, 1, __ATOMIC_RELAXED)].count;
}

static void rcu_enter(void)
{
	STORE(*rcu_count, *rcu_count + 1);
	__atomic_thread_fence(__ATOMIC_SEQ_CST);
}

static void rcu_leave(void)
{
	__atomic_thread_fence(__ATOMIC_SEQ_CST);
	STORE(*rcu_count, *rcu_count + 1);
}

static void rcu_wait(void)
{
	__atomic_thread_fence(__ATOMIC_SEQ_CST);
	for (int reader = 0; reader < workers; reader++) {
		unsigned long seen = LOAD(rcu_readers[reader].count);
		while (seen % 2 && LOAD(rcu_readers[reader].count) == seen)
			sched_yield();
	}
	__atomic_thread_fence(__ATOMIC_SEQ_CST);
}
