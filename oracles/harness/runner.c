/* Runs a test in rounds. In each, the workers meet once and then race through many instances. One of them
 * then counts the states and lays out the next round, with another size, placement and timing. */

#ifndef _GNU_SOURCE
#define _GNU_SOURCE
#endif
#include <pthread.h>
#include <sched.h>
#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <time.h>
#include <unistd.h>

enum {
	LINE = 128,          /* no processor moves more than this between caches at once */
	MARGIN = 8,          /* a pointer this near an object still belongs to it */
	MOST_INSTANCES = 1024,
	SETTINGS = 6 * 8,    /* sizes of a round, by three choices of placement and cache state */
	MOST_THREADS = 256,
	MOST_CALLBACKS = 1024,
	MOST_STATES = 1 << 16,
	ARENA = 1 << 22,
	PATIENCE = 200,      /* how often a thread yields before it gives an instance up */
};

#define LOAD(object) __atomic_load_n(&(object), __ATOMIC_ACQUIRE)
#define STORE(object, value) __atomic_store_n(&(object), value, __ATOMIC_RELEASE)
#define OWN_LINE __attribute__((aligned(LINE)))

static const struct litmus_test *test;
static int cores, workers;
static long wanted, slot, capacity;
static char *arena;
static long *registers[MOST_THREADS];

static struct {
	long count, gap, stride;
	char *base;
	int order[MOST_THREADS]; /* worker w runs threads order[w], order[w + workers]... */
	int delay[MOST_THREADS];
	int setting, leader, warm, last;
	unsigned long random;
} plan OWN_LINE;

static long cutoff OWN_LINE; /* instances from this one on were given up */
static long arrivals OWN_LINE;
static int stop OWN_LINE;

/* A hash table. Each row holds a count, then the observed values. */
static struct {
	pthread_mutex_t lock;
	pthread_cond_t ended;
	long *rows, states, instances, abandoned;
	long tried[SETTINGS], rare[SETTINGS]; /* instances, and those that ended in a state rarer than the average */
	int finished;
} tally OWN_LINE = {.lock = PTHREAD_MUTEX_INITIALIZER, .ended = PTHREAD_COND_INITIALIZER};

static _Thread_local struct {
	long instance, meetings;
	int yields, readers, callbacks;
	struct { litmus_callback *function; long argument; } pending[MOST_CALLBACKS];
	jmp_buf escape;
} self;

/* One of the rcu_*.c files follows this one. */
static void rcu_join(void);
static void rcu_enter(void);
static void rcu_leave(void);
static void rcu_wait(void);

static void fail(const char *what)
{
	perror(what);
	_exit(2);
}

static double seconds(clockid_t clock)
{
	struct timespec now;
	clock_gettime(clock, &now);
	return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}

static long draw(long bound)
{
	plan.random = plan.random * 6364136223846793005ul + 1442695040888963407ul;
	return (long)(plan.random >> 33) % bound;
}

static void give_up(void)
{
	long seen = LOAD(cutoff);
	while (self.instance < seen)
		if (__atomic_compare_exchange_n(&cutoff, &seen, self.instance, 0, __ATOMIC_RELEASE, __ATOMIC_RELAXED))
			break;
	while (self.readers > 0)
		litmus_read_unlock();
	longjmp(self.escape, 1);
}

void litmus_blocked(void)
{
	if (++self.yields > PATIENCE || self.instance >= LOAD(cutoff) || LOAD(stop))
		give_up();
	sched_yield();
}

void litmus_read_lock(void)
{
	if (self.readers++ == 0)
		rcu_enter();
}

void litmus_read_unlock(void)
{
	if (self.readers > 0 && --self.readers == 0)
		rcu_leave();
}

void litmus_synchronize(void)
{
	if (self.readers > 0) /* it would wait for itself */
		give_up();
	rcu_wait();
}

void litmus_retire(litmus_callback *callback, long argument)
{
	if (self.callbacks == MOST_CALLBACKS)
		give_up();
	self.pending[self.callbacks].function = callback;
	self.pending[self.callbacks++].argument = argument;
}

/* A thread's callbacks run when it ends, which is one of the times that RCU allows. */
static void finish_rcu(char *base)
{
	while (self.readers > 0)
		litmus_read_unlock();
	for (int next = 0; next < self.callbacks; next++) {
		litmus_synchronize();
		if (self.pending[next].function)
			self.pending[next].function(base, plan.gap, self.pending[next].argument);
	}
	self.callbacks = 0;
}

/* Spinning keeps the workers in step. A long wait means that one has lost its core, so the rest sleep. */
static void meet(void)
{
	long goal = ++self.meetings * workers;
	double since = 0;
	__atomic_fetch_add(&arrivals, 1, __ATOMIC_ACQ_REL);
	for (long spins = 1; LOAD(arrivals) < goal; spins++) {
		if (workers > cores)
			sched_yield();
		else if (spins % 4096 == 0 && since == 0)
			since = seconds(CLOCK_MONOTONIC);
		else if (spins % 4096 == 0 && seconds(CLOCK_MONOTONIC) - since > 1e-3) {
			nanosleep(&(struct timespec){0, 20000}, 0);
			since = seconds(CLOCK_MONOTONIC) - 5e-4;
		}
	}
}

static long real_value(long value, char *base)
{
	unsigned long from_first = (unsigned long)value - (unsigned long)(test->first_address - MARGIN);
	if (from_first >= (unsigned long)(test->object_count * test->address_stride))
		return value;
	long object = (long)from_first / test->address_stride, offset = (long)from_first % test->address_stride - MARGIN;
	return offset <= test->sizes[object] + MARGIN ? (long)base + object * plan.gap + offset : value;
}

static long model_value(long value, char *base)
{
	unsigned long from_first = (unsigned long)value - ((unsigned long)base - MARGIN);
	if (from_first >= (unsigned long)(test->object_count * plan.gap))
		return value;
	long object = (long)from_first / plan.gap, offset = (long)from_first % plan.gap - MARGIN;
	return offset <= test->sizes[object] + MARGIN ? test->first_address + object * test->address_stride + offset : value;
}

static void write_cell(const struct litmus_cell *cell, char *base)
{
	void *at = base + cell->object * plan.gap + cell->offset;
	long value = real_value(cell->value, base);
	switch (cell->size) {
	case 1: *(char *)at = (char)value; break;
	case 2: *(short *)at = (short)value; break;
	case 4: *(int *)at = (int)value; break;
	default: *(long *)at = value;
	}
}

static long read_cell(const struct litmus_cell *cell, char *base)
{
	void *at = base + cell->object * plan.gap + cell->offset;
	switch (cell->size) {
	case 1: return cell->is_signed ? (long)*(signed char *)at : (long)*(unsigned char *)at;
	case 2: return cell->is_signed ? (long)*(short *)at : (long)*(unsigned short *)at;
	case 4: return cell->is_signed ? (long)*(int *)at : (long)*(unsigned *)at;
	default: return *(long *)at;
	}
}

static long *row_at(unsigned long position)
{
	return tally.rows + position % (2 * MOST_STATES) * (unsigned long)(test->observed_count + 1);
}

static void count_instance(long instance)
{
	int width = test->observed_count;
	char *base = plan.base + instance * plan.stride;
	long state[width + 1], *row;
	unsigned long hash = 0;
	for (int place = 0; place < width; place++) {
		const struct litmus_cell *cell = &test->observed[place];
		long value = cell->thread < 0 ? read_cell(cell, base) : registers[cell->thread][instance * width + place];
		state[place] = model_value(value, base);
		hash = (hash + (unsigned long)state[place] + 1) * 0x9e3779b97f4a7c15ul;
	}
	for (hash >>= 40; *(row = row_at(hash)) && memcmp(row + 1, state, sizeof(long) * (size_t)width); hash++) {}
	if (row[0]++ == 0) {
		memcpy(row + 1, state, sizeof(long) * (size_t)width);
		tally.states++;
	}
	tally.rare[plan.setting] += row[0] * tally.states < ++tally.instances;
}

/* What provokes rare states differs between processors, so most rounds take the best of a few settings. */
static int choose_setting(void)
{
	long best = draw(SETTINGS);
	for (long rivals = draw(4) ? 16 : 0; rivals > 0; rivals--) {
		long rival = draw(SETTINGS);
		if ((double)tally.rare[rival] * (double)tally.tried[best] > (double)tally.rare[best] * (double)tally.tried[rival])
			best = rival;
	}
	return (int)best;
}

static void plan_round(void)
{
	plan.setting = choose_setting();
	long room = plan.setting & 1 ? (slot + LINE - 1) / LINE * LINE : slot; /* a line each, or shared lines */
	int by_object = plan.setting & 2;
	plan.warm = plan.setting & 4 && workers <= cores;
	plan.count = MOST_INSTANCES >> plan.setting / 8;
	plan.count = plan.count < capacity ? plan.count : capacity;
	plan.count = plan.count < wanted - tally.instances ? plan.count : wanted - tally.instances;
	int hopeless = tally.abandoned > PATIENCE * (tally.instances + 1);
	plan.last = plan.count == 0 || hopeless || LOAD(stop) || tally.states > MOST_STATES;
	plan.gap = by_object ? room * plan.count : room;
	plan.stride = by_object ? room : room * test->object_count;
	plan.base = arena + LINE * (1 + draw(64));
	plan.leader = (int)draw(workers);
	for (int thread = 0; thread < test->thread_count; thread++) {
		long other = draw(thread + 1);
		plan.order[thread] = plan.order[other];
		plan.order[other] = thread;
		plan.delay[thread] = (int)draw(1 << draw(10));
	}
	for (long instance = 0; instance < plan.count; instance++) {
		char *base = plan.base + instance * plan.stride;
		for (int object = 0; object < test->object_count; object++)
			memset(base + object * plan.gap, 0, (size_t)test->sizes[object]);
		for (int cell = 0; cell < test->initial_count; cell++)
			write_cell(&test->initial[cell], base);
	}
	cutoff = plan.count;
}

/* Where every cache holds a line, a load is quick and a store is slow, which is what reorders them. */
static void warm_caches(void)
{
	for (long instance = 0; instance < plan.count; instance++)
		for (int object = 0; object < test->object_count; object++)
			(void)*(volatile char *)(plan.base + instance * plan.stride + object * plan.gap);
	meet();
}

static void race(int worker)
{
	self.callbacks = 0;
	if (plan.warm)
		warm_caches();
	for (volatile int delay = plan.delay[worker]; delay > 0; delay--) {}
	for (long instance = 0; instance < plan.count; instance++) {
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
			for (long instance = 0; instance < cutoff; instance++)
				count_instance(instance);
			tally.tried[plan.setting] += plan.count + 64; /* a round costs as much as some instances do */
			tally.abandoned += cutoff < plan.count;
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
