/* Starts the workers, each of which runs its share of the test's threads, and watches over them. */

/* Where every cache holds a line, a load is quick and a store is slow, which is what reorders them. */
static void warm_caches(void)
{
	for (long instance = 0; instance < plan.count; instance++)
		for (int object = 0; object < test->object_count; object++)
			(void)*(volatile char *)(plan.base + instance * plan.stride + object * plan.gap);
}

static void race(int worker)
{
	self.callbacks = 0;
	if (plan.warm)
		warm_caches();
	for (long instance = 0, next_burst = 0; instance < plan.count; instance++) {
		if (instance == next_burst) {
			next_burst += plan.burst;
			for (volatile int lag = meet() * plan.lag; lag > 0; lag--) {} /* until the news reaches the others */
		}
		char *base = plan.base + instance * plan.stride;
		self.instance = instance;
		self.yields = 0;
		for (int turn = worker; turn < test->thread_count; turn += workers) {
			int thread = plan.order[turn];
			if (turn != worker) /* as a context switch would, or two threads would share a store buffer */
				__atomic_thread_fence(__ATOMIC_SEQ_CST);
			test->threads[thread](base, plan.gap, registers[thread] + instance * test->observed_count);
			if (test->uses_rcu)
				finish_rcu(base);
		}
	}
}

static void *work(void *argument)
{
	const int worker = (int)(long)argument;
	if (test->uses_rcu)
		rcu_join();
	for (meet(); !plan.last; meet()) {
		const int leads = plan.leader == worker;
		if (!setjmp(self.escape))
			race(worker);
		meet();
		if (leads) {
			pthread_mutex_lock(&tally.lock);
			count_round();
			plan_round();
			tally.finished = plan.last;
			pthread_mutex_unlock(&tally.lock);
		}
	}
	pthread_cond_signal(&tally.ended);
	for (;;) /* liburcu would want each thread to sign off, and the process is about to end */
		pause();
	return 0;
}

/* Also counts the cores. Tests that never wait share a worker for each core; others need a worker a thread. */
static void start_workers(unsigned long seed)
{
	cores = (int)sysconf(_SC_NPROCESSORS_ONLN);
#ifdef __linux__
	cpu_set_t allowed, one;
	int core = (int)(seed % CPU_SETSIZE), pin = sched_getaffinity(0, sizeof allowed, &allowed) == 0;
	cores = pin ? CPU_COUNT(&allowed) : cores;
#endif
	workers = test->waits || test->thread_count < cores ? test->thread_count : cores;
	plan.random = seed;
	plan_round();
	for (long worker = 0; worker < workers; worker++) {
		pthread_t thread;
		if (pthread_create(&thread, 0, work, (void *)worker))
			fail("cannot start a thread");
#ifdef __linux__
		if (pin) {
			do core = (core + 1) % CPU_SETSIZE; while (!CPU_ISSET(core, &allowed));
			CPU_ZERO(&one);
			CPU_SET(core, &one);
			pthread_setaffinity_np(thread, sizeof one, &one);
		}
#endif
	}
}

static void allocate(void)
{
	for (int object = 0; object < test->object_count; object++)
		slot = test->sizes[object] > slot ? test->sizes[object] : slot;
	slot = (slot + 2 * MARGIN + 32) / 32 * 32;
	long footprint = (slot + LINE) * (test->object_count + 1);
	capacity = ARENA / footprint + 1;
	/* A low address, because herd7's tests keep pointers in ints. */
	size_t size = (size_t)(capacity * footprint + 66 * LINE), width = (size_t)test->observed_count + 1;
	arena = mmap((void *)test->first_address, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	if (arena == MAP_FAILED || !(tally.rows = calloc(2 * MOST_STATES, width * sizeof(long))))
		fail("cannot allocate memory");
	for (int thread = 0; thread < test->thread_count; thread++)
		if (!(registers[thread] = calloc(MOST_INSTANCES + LINE, width * sizeof(long))))
			fail("cannot allocate memory");
}

/* Returns with the tally locked for good. It is also the watchdog: workers that ignore `stop` are left behind. */
static void run(const struct litmus_test *chosen, long instances, unsigned long seed, double cpu_limit, double limit)
{
	test = chosen;
	wanted = instances;
	allocate();
	pthread_mutex_lock(&tally.lock);
	start_workers(seed);
	for (double start = seconds(CLOCK_MONOTONIC), spent = 0; !tally.finished && spent < limit * 1.2;) {
		double wake = seconds(CLOCK_REALTIME) + 0.05;
		struct timespec until = {(time_t)wake, (long)((wake - (double)(time_t)wake) * 1e9)};
		pthread_cond_timedwait(&tally.ended, &tally.lock, &until);
		spent = seconds(CLOCK_MONOTONIC) - start;
		if (spent > limit || seconds(CLOCK_PROCESS_CPUTIME_ID) > cpu_limit)
			STORE(stop, 1);
	}
}
