/* Where a worker waits: for the others, for a lock or a loop of the test, or for a grace period. */

/* One of the rcu_*.c files supplies these. */
static void rcu_join(void);
static void rcu_enter(void);
static void rcu_leave(void);
static void rcu_wait(void);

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

/* Spinning keeps the workers in step. A long wait means that one has lost its core, so the rest sleep.
 * Returns whether this worker came last, and so leaves first. */
static int meet(void)
{
	long goal = ++self.meetings * workers;
	double since = 0;
	if (__atomic_add_fetch(&arrivals, 1, __ATOMIC_ACQ_REL) == goal)
		return 1;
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
	return 0;
}
