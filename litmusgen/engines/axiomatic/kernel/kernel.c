/* The one file that is compiled: reads the arrays, runs the search, and hands back what it found. */

#include "kernel.h"

#include "relations.c"
#include "values.c"

#include "model.c"
#include "search.c"

static int next(struct kernel *k) { return (int)*k->input++; }
static int next_optional(struct kernel *k) { return next(k) - 1; }

static struct list next_words(struct kernel *k, int count)
{
	k->input += count;
	return (struct list){count, k->input - count};
}

static struct list next_list(struct kernel *k) { return next_words(k, next(k)); }

static void read_model(struct kernel *k)
{
	k->bases = next(k);
	NEW(k->vertex, k->vertices = next(k));
	EACH(at, k->vertices) {
		const word *given = next_words(k, 6).items;
		k->vertex[at] = (struct vertex){.op = given[0], .level = given[1], .is_set = given[2], .is_free = given[3],
						.first = given[4], .second = given[5]};
	}
	NEW(k->recursion, k->recursions = next(k));
	EACH(at, k->recursions) {
		struct recursion *recursion = &k->recursion[at];
		recursion->variables = next_list(k);
		recursion->bodies = next_list(k);
		recursion->solutions = next_list(k);
		recursion->dependents = next_list(k);
	}
}

static void read_terms(struct kernel *k)
{
	NEW(k->term, k->terms = next(k));
	EACH(at, k->terms) {
		const word *given = next_words(k, 6).items;
		struct term *term = &k->term[at];
		*term = (struct term){.operator = given[0], .bits = given[1], .is_signed = given[2],
				      .operands = {given[3], given[4], given[5]}, .is_known = given[0] == CONSTANT};
		term->known = (value)((bits128)given[4] << 64 | given[3]);
	}
}

static void read_path(struct kernel *k, struct path *path)
{
	path->complete = next(k);
	NEW(path->action, path->actions = next(k));
	EACH(at, path->actions) {
		const word *given = next_words(k, 9).items;
		path->action[at] = (struct action){.id = given[0], .first_event = given[1], .events = given[2], .cell = given[3],
						   .read = (int)given[4] - 1, .write = (int)given[5] - 1, .written = given[6],
						   .bits = given[7], .is_signed = given[8]};
		path->action[at].before = next_words(k, words_for(k->action_ids)).items;
	}
	path->facts = next_list(k);
	path->registers = next_list(k);
}

static void read_program(struct kernel *k)
{
	k->action_ids = next(k);
	k->labels = next_words(k, 2 * (k->events = next(k))).items;
	NEW(k->cell, k->cells = next(k));
	EACH(at, k->cells) {
		struct cell *cell = &k->cell[at];
		int room = next(k) + 1;
		cell->initial.write = next(k);
		cell->initial.written = next(k);
		cell->is_observed = next(k);
		NEW(cell->writes, 3 * room);
		cell->reads = cell->writes + room;
		cell->order = cell->reads + room;
		cell->order[0] = &cell->initial;
	}
	NEW(k->observed, k->observed_count = next(k));
	EACH(at, k->observed_count) {
		k->observed[at].thread = next_optional(k);
		k->observed[at].at = next(k);
	}
	k->condition = next(k);
	k->filter = next(k);
	NEW(k->path, k->paths = next(k));
	EACH(at, k->paths) {
		k->path[at].number = at;
		read_path(k, &k->path[at]);
	}
}

static struct check *read_checks(struct kernel *k, int *count)
{
	struct check *checks;
	NEW(checks, *count = next(k));
	EACH(at, *count) {
		const word *given = next_words(k, 4).items;
		checks[at] = (struct check){.vertex = given[0], .test = given[1], .negated = given[2], .undefined = given[3]};
	}
	return checks;
}

static void read_question(struct kernel *k)
{
	k->mode = next(k);
	k->coherence = next(k);
	k->atomicity = next(k);
	k->reads_earlier = next(k);
	k->rmw_in_po = next(k);
	k->counts = next(k);
	k->most_choices = next(k);
	k->most_steps = next(k);
	k->steps_a_state = next(k);
	NEW(k->members, k->bases);
	for (int sets = next(k); sets; sets--) {
		int base = next(k);
		k->members[base] = next_list(k);
	}
	k->axiom = read_checks(k, &k->axioms);
	k->flag = read_checks(k, &k->flags);
	k->goals = next_list(k);
	NEW(k->thread, k->threads = next(k));
	EACH(at, k->threads) k->thread[at].usable = next_list(k);
	read_terms(k);
}

static void make_scratch(struct kernel *k)
{
	int most_facts = k->goals.count;
	k->capacity = k->cells;
	EACH(thread, k->threads) {
		int events = 0, own_facts = 0;
		EACH(at, k->thread[thread].usable.count) {
			const struct path *path = &k->path[k->thread[thread].usable.items[at]];
			int own = 0;
			EACH(action, path->actions) own += path->action[action].events;
			events = own > events ? own : events;
			own_facts = path->facts.count > own_facts ? path->facts.count : own_facts;
		}
		k->capacity += events;
		most_facts += own_facts;
	}
	NEW(k->place, k->events);
	EACH(at, k->events) k->place[at] = NONE;
	NEW(k->event_at, k->capacity);
	NEW(k->event_values, k->capacity);
	NEW(k->scratch, words_for(k->capacity));
	NEW(k->by_id, k->action_ids);
	NEW(k->cell_order, k->cells);
	NEW(k->finals, k->observed_count);
	NEW(k->fact, most_facts);
	/* A term becomes known once, and a fact moves on to another read at most once for each. */
	k->undo = allocate(k, k->terms + (size_t)most_facts * (k->action_ids + 1), sizeof *k->undo, false);
	k->epoch[OF_PATHS] = k->epoch[OF_CANDIDATE] = k->epoch[OF_CHOICE] = k->clock = k->attempt = 1;
	make_room(k);
}

/* How many states there are; whether each flag is raised; whether each path ends an execution early; the states. */
static word *write_findings(const struct kernel *k, size_t *words)
{
	size_t start = 1 + k->flags + k->paths;
	word *findings = malloc((*words = start + k->states * state_words(k)) * sizeof(word));
	if (!findings)
		return NULL;
	findings[0] = k->states;
	EACH(at, k->flags) findings[1 + at] = k->flag[at].raised;
	EACH(at, k->paths) findings[1 + k->flags + at] = k->path[at].reached;
	memcpy(findings + start, k->state, k->states * state_words(k) * sizeof(word));
	return findings;
}

static void attempt(struct kernel *k, const word *model, const word *program, const word *question)
{
	if (setjmp(k->escape))
		return;
	k->input = model;
	read_model(k);
	k->input = program;
	read_program(k);
	k->input = question;
	read_question(k);
	make_scratch(k);
	from_thread(k, 0);
}

/* Returns a status. With DONE, `findings` is set, and is for `kernel_free`. `fetch` gives a path's other relations. */
__attribute__((visibility("default"))) int kernel_run(const word *model, const word *program, const word *question,
						      const word *(*fetch)(void *, int), void *caller, word **findings,
						      size_t *words)
{
	struct kernel *k = calloc(1, sizeof *k);
	if (!k)
		return NO_MEMORY;
	k->fetch = fetch;
	k->caller = caller;
	attempt(k, model, program, question);
	enum status status = k->status == DONE && !(*findings = write_findings(k, words)) ? NO_MEMORY : k->status;
	for (void **block = k->blocks, **earlier; block; block = earlier) {
		earlier = *block;
		free(block);
	}
	free(k);
	return status;
}

__attribute__((visibility("default"))) void kernel_free(word *findings) { free(findings); }
