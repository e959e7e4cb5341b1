/* Lays out the instances of a round, and counts the states that they end in. */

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
	tally.rare += row[0] * tally.states < ++tally.instances;
}

/* Each value of a knob keeps a running mean of the rare states in its rounds. */
static void count_round(void)
{
	tally.rare = 0;
	for (long instance = 0; instance < cutoff; instance++)
		count_instance(instance);
	tally.abandoned += cutoff < plan.count;
	for (int knob = 0; knob < KNOBS; knob++) {
		double *score = &tally.score[knob][plan.knob[knob]];
		*score += ((double)tally.rare - *score) / 16;
	}
}

/* What provokes rare states differs between processors, so a knob mostly takes the value that has done best. */
static int choose(int knob)
{
	int best = (int)draw(knob_values[knob]);
	for (int value = draw(4) ? knob_values[knob] : 0; value-- > 0;)
		best = tally.score[knob][value] > tally.score[knob][best] ? value : best;
	return plan.knob[knob] = best;
}

static void plan_round(void)
{
	long room = choose(OWN_LINES) ? (slot + LINE - 1) / LINE * LINE : slot;
	int by_object = choose(BY_OBJECT), lag = 8 << choose(LAG);
	plan.lag = lag / 2 + (int)draw(lag);
	plan.warm = choose(WARM) && workers <= cores;
	/* A worker that gives an instance up would miss a meeting. */
	plan.burst = test->waits || test->uses_rcu ? MOST_INSTANCES : 12 << choose(BURST);
	plan.count = MOST_INSTANCES < capacity ? MOST_INSTANCES : capacity;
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
