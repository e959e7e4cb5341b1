/* The depth-first search over paths, coherence orders and reads-from, and the set of final states that it finds. */

static size_t state_words(const struct kernel *k) { return 2 + 2 * (size_t)k->observed_count; }

static size_t *slot_for(struct kernel *k, const void *finals)
{
	size_t bytes = k->observed_count * sizeof(value);
	uint64_t hash = 0;
	for (size_t at = 0; at < bytes; at += sizeof(word)) {
		word part;
		memcpy(&part, (const char *)finals + at, sizeof part);
		hash = (hash ^ part) * 0x9E3779B97F4A7C15u;
		hash ^= hash >> 29;
	}
	size_t at = hash & (k->slots - 1);
	while (k->slot[at] && memcmp(k->state + (k->slot[at] - 1) * state_words(k) + 2, finals, bytes))
		at = (at + 1) & (k->slots - 1);
	return &k->slot[at];
}

static void make_room(struct kernel *k)
{
	word *states = k->state;
	k->slots = k->slots ? 4 * k->slots : 64;
	NEW(k->slot, k->slots);
	k->state = allocate(k, k->slots / 2 * state_words(k), sizeof(word), false);
	if (states)
		memcpy(k->state, states, k->states * state_words(k) * sizeof(word));
	for (size_t at = 0; at < k->states; at++)
		*slot_for(k, k->state + at * state_words(k) + 2) = at + 1;
}

static bool is_true(struct kernel *k, int term)
{
	value truth = 0;
	return evaluate(k, term, &truth) && truth;
}

static void record_state(struct kernel *k, size_t *slot)
{
	if (!*slot) {
		word *state = k->state + k->states * state_words(k);
		state[0] = 0;
		state[1] = is_true(k, k->condition);
		memcpy(state + 2, k->finals, k->observed_count * sizeof(value));
		*slot = ++k->states;
	}
	k->state[(*slot - 1) * state_words(k)]++;
	if (2 * k->states == k->slots)
		make_room(k);
}

/* Numbers the events of the chosen paths. Most choices have no candidate, so this waits for the first. */
static void lay_out(struct kernel *k)
{
	EACH(at, k->size) k->place[k->event_at[at]] = NONE;
	k->size = 0;
	EACH(at, k->cells) k->event_at[k->size++] = k->cell[at].initial.write;
	EACH(thread, k->threads) EACH(at, k->thread[thread].chosen->actions) {
		const struct action *action = &k->thread[thread].chosen->action[at];
		EACH(part, action->events) k->event_at[k->size++] = action->first_event + part;
	}
	EACH(at, k->size) k->place[k->event_at[at]] = at;
	k->width = words_for(k->size);
	k->epoch[OF_PATHS] = ++k->clock;
	k->is_laid_out = true;
}

static void count_step(struct kernel *k)
{
	if (++k->steps > k->most_steps + k->steps_a_state * k->states && k->most_steps)
		stop(k, TOO_SLOW);
}

static void consider_candidate(struct kernel *k)
{
	value ignored;
	size_t *slot = NULL;
	k->attempt++;
	k->is_cyclic = false;
	EACH(cell, k->cells) EACH(at, k->cell[cell].read_count) k->is_cyclic |= !read_value(k, k->cell[cell].reads[at], &ignored);
	if (k->complete && !k->is_cyclic) {
		EACH(at, k->observed_count) observed_value(k, at, &k->finals[at]);
		bool stops = k->mode == UNTIL_TRUE || k->mode == UNTIL_FALSE;
		if (!is_true(k, k->filter) || (stops && is_true(k, k->condition) != (k->mode == UNTIL_TRUE)))
			return;
		slot = slot_for(k, k->finals);
	}
	if (!k->is_laid_out)
		lay_out(k);
	k->epoch[OF_CANDIDATE] = ++k->clock;
	bool adds_nothing = k->mode == ANY_VALUES || (!k->is_cyclic && (slot ? *slot && !k->counts : k->was_recorded));
	if ((adds_nothing && !may_raise_any(k)) || !judge(k) || k->mode == ANY_VALUES)
		return;
	if (k->is_cyclic)
		stop(k, VALUE_CYCLE);
	if (!slot) {
		EACH(at, k->threads) k->thread[at].chosen->reached = k->was_recorded = true;
		return;
	}
	record_state(k, slot);
	if (k->mode == UNTIL_TRUE || k->mode == UNTIL_FALSE)
		stop(k, DONE);
}

/*
 * These take a position in `cell_order`, and return whether to stop. With `alone` they only look for one history of
 * that cell, and stop when they have it.
 */
static bool from_cell(struct kernel *k, int level, bool alone);

static bool give_source(struct kernel *k, struct action *read, struct action *source)
{
	count_step(k);
	read->source = source;
	read->source_position = source->position;
	return facts_may_hold(k, read->id);
}

static bool from_read(struct kernel *k, int level, int next, bool alone)
{
	const struct cell *cell = &k->cell[k->cell_order[level]];
	while (next < cell->read_count && k->atomicity && cell->reads[next]->write != NONE)
		next++;
	if (next == cell->read_count)
		return alone || from_cell(k, level + 1, false);
	struct action *read = cell->reads[next];
	int first = 0, end = cell->write_count + 1, undos = k->undos;
	if (k->coherence) { /* not before what the thread last wrote or read, and before what it writes next */
		for (int at = 1; at < end; at++) {
			const struct action *write = cell->order[at];
			if (has(read->before, write->id))
				first = at;
			else if (write == read ? k->reads_earlier : has(write->before, read->id))
				end = at;
		}
		EACH(at, next)
			if (has(read->before, cell->reads[at]->id) && cell->reads[at]->source_position > first)
				first = cell->reads[at]->source_position;
	}
	bool stops = false;
	for (int at = first; at < end && !stops; at++) {
		stops = cell->order[at] != read && give_source(k, read, cell->order[at]) && from_read(k, level, next + 1, alone);
		go_back(k, undos);
	}
	read->source = NULL;
	return stops;
}

static bool from_write(struct kernel *k, int level, int placed, bool alone)
{
	struct cell *cell = &k->cell[k->cell_order[level]];
	if (placed == cell->write_count)
		return from_read(k, level, 0, alone);
	bool stops = false;
	for (int at = 0, undos = k->undos; at < cell->write_count && !stops; at++) {
		struct action *write = cell->writes[at];
		bool is_ready = !write->position;
		for (int earlier = at - 1; k->coherence && is_ready && earlier >= 0; earlier--)
			is_ready = cell->writes[earlier]->position || !has(write->before, cell->writes[earlier]->id);
		if (!is_ready)
			continue;
		count_step(k);
		cell->order[write->position = placed + 1] = write;
		if (!k->atomicity || write->read == NONE || give_source(k, write, cell->order[placed]))
			stops = from_write(k, level, placed + 1, alone);
		go_back(k, undos);
		write->position = 0;
		write->source = NULL;
	}
	return stops;
}

static bool from_cell(struct kernel *k, int level, bool alone)
{
	if (level < k->cells)
		return from_write(k, level, 0, alone);
	int undos = k->undos;
	consider_candidate(k);
	go_back(k, undos);
	return false;
}

static void add_facts(struct kernel *k, struct list terms)
{
	EACH(at, terms.count) k->fact[k->facts++] = (struct fact){terms.items[at], NONE};
}

static void gather_paths(struct kernel *k)
{
	k->complete = k->mode != ANY_VALUES;
	k->is_laid_out = k->was_recorded = false;
	k->facts = 0;
	memset(k->by_id, 0, k->action_ids * sizeof *k->by_id);
	EACH(at, k->cells) k->cell[at].write_count = k->cell[at].read_count = 0;
	EACH(thread, k->threads) {
		struct path *path = k->thread[thread].chosen;
		k->complete &= path->complete;
		k->steps += path->actions / 4;
		if (k->mode != ANY_VALUES)
			add_facts(k, path->facts);
		EACH(at, path->actions) {
			struct action *action = k->by_id[path->action[at].id] = &path->action[at];
			if (action->write != NONE)
				k->cell[action->cell].writes[k->cell[action->cell].write_count++] = action;
			if (action->read != NONE)
				k->cell[action->cell].reads[k->cell[action->cell].read_count++] = action;
		}
	}
	if (k->complete)
		add_facts(k, k->goals);
}

/* Cells that facts constrain go first, to prune early. Returns whether each of those has a history at all. */
static bool order_cells(struct kernel *k)
{
	int constrained = 0;
	EACH(at, k->cells) k->cell_order[at] = at;
	EACH(at, k->facts) {
		int cell = k->fact[at].blocker == NONE ? NONE : k->by_id[k->fact[at].blocker]->cell;
		for (int level = constrained; level < k->cells; level++)
			if (k->cell_order[level] == cell) {
				k->cell_order[level] = k->cell_order[constrained];
				k->cell_order[constrained++] = cell;
				break;
			}
	}
	for (int level = 1; level < constrained; level++)
		if (!from_cell(k, level, true))
			return false;
	return true;
}

static bool may_be_undefined(struct kernel *k)
{
	lay_out(k);
	EACH(at, k->flags) if (k->flag[at].undefined && may_raise(k, &k->flag[at])) return true;
	return false;
}

static void from_thread(struct kernel *k, int thread)
{
	if (thread < k->threads) {
		EACH(at, k->thread[thread].usable.count) {
			k->thread[thread].chosen = &k->path[k->thread[thread].usable.items[at]];
			from_thread(k, thread + 1);
		}
		return;
	}
	count_step(k);
	gather_paths(k);
	if (facts_may_hold(k, NONE) && order_cells(k) && (k->mode != UNDEFINED_ONLY || may_be_undefined(k)))
		from_cell(k, 0, false);
	go_back(k, 0);
}
