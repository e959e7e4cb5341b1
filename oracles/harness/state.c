/* The state of a run, which goes in rounds. In each, the workers race through many instances of the test. One of
 * them then counts the states and lays out the next round. The harness's files are joined into one, this first. */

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
	MOST_INSTANCES = 256,
	MOST_THREADS = 256,
	MOST_CALLBACKS = 1024,
	MOST_STATES = 1 << 16,
	ARENA = 1 << 22,
	PATIENCE = 200,      /* how often a thread yields before it gives an instance up */
};

/* What varies between rounds, and how many values each has. */
enum { OWN_LINES, BY_OBJECT, WARM, BURST, LAG, KNOBS, MOST_VALUES = 6 };
static const int knob_values[KNOBS] = {2, 2, 2, 5, MOST_VALUES};

#define LOAD(object) __atomic_load_n(&(object), __ATOMIC_ACQUIRE)
#define STORE(object, value) __atomic_store_n(&(object), value, __ATOMIC_RELEASE)
#define OWN_LINE __attribute__((aligned(LINE)))

static const struct litmus_test *test;
static int cores, workers;
static long wanted, slot, capacity;
static char *arena;
static long *registers[MOST_THREADS];

static struct {
	long count, burst, gap, stride; /* the workers meet again after each burst of instances */
	char *base;
	int order[MOST_THREADS]; /* worker w runs threads order[w], order[w + workers]... */
	int knob[KNOBS];
	int lag, leader, warm, last;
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
	long rare; /* instances of this round that ended in a state rarer than the average */
	double score[KNOBS][MOST_VALUES];
	int finished;
} tally OWN_LINE = {.lock = PTHREAD_MUTEX_INITIALIZER, .ended = PTHREAD_COND_INITIALIZER};

static _Thread_local struct {
	long instance, meetings;
	int yields, readers, callbacks;
	struct { litmus_callback *function; long argument; } pending[MOST_CALLBACKS];
	jmp_buf escape;
} self;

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
