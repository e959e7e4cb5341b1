/*
 * Evaluates a model on the candidate at hand, as cat/evaluate.py does. A vertex keeps its value for as long as the
 * paths, the candidate or the model's own choice stay the same, whichever it depends on.
 */

INLINE void relate(struct kernel *k, word *out, int from, int to) { add(out + k->place[from] * k->width, k->place[to]); }

static void program_order(struct kernel *k, const struct path *path, word *out)
{
	EACH(later, path->actions) {
		const struct action *second = &path->action[later];
		EACH(earlier, later + k->rmw_in_po) {
			const struct action *first = &path->action[earlier];
			if (first == second || has(second->before, first->id))
				EACH(from, first->events)
					for (int to = first == second ? from + 1 : 0; to < second->events; to++)
						relate(k, out, first->first_event + from, second->first_event + to);
		}
	}
}

static void given_pairs(struct kernel *k, struct path *path, int base, word *out)
{
	if (!path->relations && !(path->relations = k->fetch(k->caller, path->number)))
		stop(k, INTERRUPTED);
	for (const word *at = path->relations; at[0]; at += 2 + 2 * at[1])
		if ((int)at[0] == base)
			EACH(pair, (int)at[1]) relate(k, out, at[2 + 2 * pair], at[3 + 2 * pair]);
}

static void communication(struct kernel *k, const struct cell *cell, enum base base, word *out)
{
	if (base == CO)
		EACH(later, cell->write_count + 1) EACH(earlier, later) relate(k, out, cell->order[earlier]->write, cell->order[later]->write);
	else
		EACH(at, cell->read_count) {
			const struct action *read = cell->reads[at];
			if (base == RF)
				relate(k, out, read->source->write, read->read);
			else
				for (int later = read->source_position + 1; later <= cell->write_count; later++)
					if (cell->order[later]->write != read->read)
						relate(k, out, read->read, cell->order[later]->write);
		}
}

/* An event that reads and writes has the value that it writes. */
static void different_values(struct kernel *k, word *out)
{
	word *valued = memset(k->scratch, 0, k->width * sizeof(word));
	EACH(at, k->cells) {
		const struct cell *cell = &k->cell[at];
		EACH(read, cell->read_count) {
			int event = k->place[cell->reads[read]->read];
			read_value(k, cell->reads[read], &k->event_values[event]);
			add(valued, event);
		}
		EACH(write, cell->write_count + 1) {
			int event = k->place[cell->order[write]->write];
			evaluate(k, cell->order[write]->written, &k->event_values[event]);
			add(valued, event);
		}
	}
	EACH(from, k->size) EACH(to, k->size)
		if (has(valued, from) && has(valued, to) && k->event_values[from] != k->event_values[to])
			add(out + from * k->width, to);
}

static void by_labels(struct kernel *k, enum base base, word *out)
{
	EACH(from, k->size) {
		word own = k->labels[2 * k->event_at[from] + (base == LOC)];
		EACH(to, k->size) {
			bool same = own && own == k->labels[2 * k->event_at[to] + (base == LOC)];
			if (base == EVENT_ORDER ? from < to : base == EXT ? !same && from != to : same)
				add(out + from * k->width, to);
		}
	}
}

static void fill_base(struct kernel *k, const struct vertex *vertex, word *out)
{
	int base = vertex->first;
	if (base == FINAL_WRITES) {
		EACH(at, k->cells)
			if (k->cell[at].is_observed)
				add(out, k->place[k->cell[at].order[k->cell[at].write_count]->write]);
	} else if (vertex->is_set) {
		struct list members = k->members[base];
		EACH(at, members.count) if (k->place[members.items[at]] != NONE) add(out, k->place[members.items[at]]);
	} else if (base == PO) {
		EACH(at, k->threads) program_order(k, k->thread[at].chosen, out);
	} else if (base <= FR) {
		EACH(at, k->cells) communication(k, &k->cell[at], base, out);
	} else if (base <= EVENT_ORDER) {
		by_labels(k, base, out);
	} else if (base == DIFFERENT_VALUES) {
		if (!k->is_cyclic)
			different_values(k, out);
	} else {
		EACH(at, k->threads) given_pairs(k, k->thread[at].chosen, base, out);
	}
}

/* Each pair that a choice may take gets a bit of `chosen` when it is first met. */
static void fill_choice(struct kernel *k, int index, const word *options, word *out)
{
	int w = k->width;
	EACH(from, k->size) EACH_BIT(to, options + from * w) {
		int at = 0;
		while (at < k->choices && (k->choice[at].vertex != index || k->choice[at].from != from || k->choice[at].to != to))
			at++;
		if (at == k->most_choices)
			stop(k, TOO_MANY_CHOICES);
		if (at == k->choices)
			k->choice[k->choices++] = (struct choice){index, from, to};
		if (k->chosen >> at & 1)
			add(out + from * w, to);
	}
}

static const word *value_anew(struct kernel *k, int index);

INLINE const word *value_of(struct kernel *k, int index)
{
	const struct vertex *vertex = &k->vertex[index];
	return vertex->evaluated == k->epoch[vertex->level] ? vertex->result : value_anew(k, index);
}

static word *buffer_of(struct kernel *k, struct vertex *vertex)
{
	if (!vertex->buffer)
		vertex->buffer = allocate(k, (size_t)(vertex->is_set ? 1 : k->capacity) * words_for(k->capacity), sizeof(word), false);
	return vertex->buffer;
}

INLINE size_t bytes_of(const struct kernel *k, const struct vertex *vertex)
{
	return (size_t)(vertex->is_set ? 1 : k->size) * k->width * sizeof(word);
}

static void keep(struct kernel *k, struct vertex *vertex, const word *result)
{
	vertex->result = result ? memmove(buffer_of(k, vertex), result, bytes_of(k, vertex)) : NULL;
	vertex->evaluated = k->epoch[vertex->level];
}

/* Updates the names in turn, from empty, until none changes. */
static void solve(struct kernel *k, const struct recursion *recursion)
{
	int names = recursion->variables.count;
	bool changed = true, is_stale = true;
	EACH(at, names) keep(k, &k->vertex[recursion->variables.items[at]], NULL);
	for (long round = 0; changed; round++) {
		if (round == (long)names * k->events * k->events + 2)
			stop(k, UNSETTLED);
		changed = false;
		EACH(at, names) {
			struct vertex *variable = &k->vertex[recursion->variables.items[at]];
			if (is_stale)
				EACH(each, recursion->dependents.count) k->vertex[recursion->dependents.items[each]].evaluated = 0;
			const word *next = value_of(k, recursion->bodies.items[at]), *last = variable->result;
			is_stale = next && last ? memcmp(next, last, bytes_of(k, variable)) != 0 : next != last;
			if (is_stale)
				keep(k, variable, next);
			changed |= is_stale;
		}
	}
	EACH(at, recursion->solutions.count) {
		struct vertex *solution = &k->vertex[recursion->solutions.items[at]];
		keep(k, solution, k->vertex[recursion->variables.items[solution->second]].result);
	}
}

/* Whether the paths alone make it empty, whatever the reads read from. */
static bool surely_empty(struct kernel *k, int index)
{
	struct vertex *vertex = &k->vertex[index];
	if (vertex->examined != k->epoch[OF_PATHS]) {
		bool is_empty = false;
		if (vertex->level == OF_PATHS && !vertex->is_free)
			is_empty = !value_of(k, index);
		else if (vertex->op == UNION)
			is_empty = surely_empty(k, vertex->first) && surely_empty(k, vertex->second);
		else if (vertex->op >= COMPOSE ? vertex->op <= PRODUCT : vertex->op == INTERSECTION)
			is_empty = surely_empty(k, vertex->first) || surely_empty(k, vertex->second);
		else if (vertex->op > BASE && vertex->op < VARIABLE)
			is_empty = surely_empty(k, vertex->first);
		vertex->is_surely_empty = is_empty;
		vertex->examined = k->epoch[OF_PATHS];
	}
	return vertex->is_surely_empty;
}

static const word *unless_empty(const word *result, size_t bytes)
{
	EACH(at, (int)(bytes / sizeof(word))) if (result[at]) return result;
	return NULL;
}

static const word *from_operands(struct kernel *k, int index)
{
	struct vertex *vertex = &k->vertex[index];
	enum op op = vertex->op;
	const word *left = value_of(k, vertex->first), *right = NULL;
	if (!left)
		return op == UNION ? value_of(k, vertex->second) : NULL;
	if (op <= PRODUCT && !(right = value_of(k, vertex->second)))
		return op == UNION || op == DIFFERENCE ? left : NULL;
	word *out = buffer_of(k, vertex);
	if (op == CHOICE) {
		fill_choice(k, index, left, memset(out, 0, bytes_of(k, vertex)));
		return unless_empty(out, bytes_of(k, vertex));
	}
	k->steps += 1 + k->size * k->width / 8;
	return applied(op, out, left, right, k->scratch, vertex->is_set ? 1 : k->size, k->size, k->width) ? out : NULL;
}

static const word *value_anew(struct kernel *k, int index)
{
	struct vertex *vertex = &k->vertex[index];
	if (vertex->op == SOLUTION) {
		solve(k, &k->recursion[vertex->first]);
	} else if (vertex->op == BASE) {
		word *out = memset(buffer_of(k, vertex), 0, bytes_of(k, vertex));
		fill_base(k, vertex, out);
		vertex->result = unless_empty(out, bytes_of(k, vertex));
	} else if (vertex->op != VARIABLE) {
		bool is_empty = vertex->op == EMPTY || (vertex->level != OF_PATHS && surely_empty(k, index));
		vertex->result = is_empty ? NULL : from_operands(k, index);
	}
	vertex->evaluated = k->epoch[vertex->level];
	return vertex->result;
}

static bool passes(struct kernel *k, const struct check *check)
{
	const word *relation = value_of(k, check->vertex);
	bool holds = !relation || (check->test == IS_ACYCLIC ? is_acyclic(relation, k->scratch, k->size, k->width)
				   : check->test == IS_IRREFLEXIVE && is_irreflexive(relation, k->size, k->width));
	return holds != check->negated;
}

/* Whether some candidate on these paths might raise it. */
static bool may_raise(struct kernel *k, const struct check *flag)
{
	if (flag->raised || !(k->complete || flag->undefined || k->mode == ANY_VALUES))
		return false; /* a race is real even if the execution is cut short later; an unmatched lock is not */
	return k->vertex[flag->vertex].level == OF_PATHS ? passes(k, flag) : !flag->negated || !surely_empty(k, flag->vertex);
}

static bool axioms_hold(struct kernel *k, bool of_choice)
{
	EACH(at, k->axioms)
		if ((k->vertex[k->axiom[at].vertex].level == OF_CHOICE) == of_choice && !passes(k, &k->axiom[at]))
			return false;
	return true;
}

/* Whether the model allows the candidate, under some choice. It raises the flags. */
static bool judge(struct kernel *k)
{
	bool is_allowed = false, has_more = true;
	k->choices = 0;
	if (!axioms_hold(k, false))
		return false;
	for (k->chosen = 0; has_more && !(k->chosen >> k->choices); k->chosen++) {
		k->epoch[OF_CHOICE] = ++k->clock;
		if (!axioms_hold(k, true))
			continue;
		is_allowed = true;
		has_more = false;
		EACH(at, k->flags) {
			struct check *flag = &k->flag[at];
			if (may_raise(k, flag) && !(flag->raised = passes(k, flag)))
				has_more |= k->vertex[flag->vertex].level == OF_CHOICE;
		}
	}
	return is_allowed;
}

/* False if the candidate raises no new flag, whether or not it is allowed. */
static bool may_raise_any(struct kernel *k)
{
	EACH(at, k->flags) {
		const struct check *flag = &k->flag[at];
		if (may_raise(k, flag) && (k->vertex[flag->vertex].level == OF_CHOICE || passes(k, flag)))
			return true;
	}
	return false;
}
