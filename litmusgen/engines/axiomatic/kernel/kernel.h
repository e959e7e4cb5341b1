/*
 * The enumeration engine: every candidate execution of a program, judged by a model.
 *
 * Python hands over a model and a program as flat arrays of words; encoding.py writes what is read here. For each
 * choice of paths the search picks a coherence order and reads-from, one access at a time, and prunes as soon as an
 * assumption of a path is false. The model is evaluated on demand, with a relation as one row of bits for each event.
 *
 * All memory comes from `allocate`, and is freed together. Any early end is a jump to `kernel_run`.
 */
#include <setjmp.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

typedef uint64_t word;
typedef __int128 value;
typedef unsigned __int128 bits128;

#define NONE (-1)
#define INLINE static inline __attribute__((always_inline))
#define EACH(index, count) for (int index = 0; index < (count); index++)
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__SANITIZE_ADDRESS__)
#define VECTORIZED static __attribute__((target_clones("avx2", "default")))
#else
#define VECTORIZED static
#endif

/* These follow the enumerations of the same names in Python. */
enum status { DONE, VALUE_CYCLE, TOO_SLOW, TOO_MANY_CHOICES, UNSETTLED, NO_MEMORY, INTERRUPTED };
enum op { EMPTY = 1, BASE, UNION, INTERSECTION, DIFFERENCE, COMPOSE, FROM, TO, PRODUCT, IDENTITY, INVERSE, CLOSURE,
	  DOMAIN, CHOICE, VARIABLE, SOLUTION };
enum base { PO, RF, CO, FR, LOC, INT, EXT, EVENT_ORDER, DIFFERENT_VALUES, FINAL_WRITES, OTHER };
enum level { OF_PATHS, OF_CANDIDATE, OF_CHOICE };
enum test { IS_ACYCLIC, IS_IRREFLEXIVE, IS_EMPTY };
enum operator { CONSTANT, READ, FINAL, OBSERVED, CAST, SELECT, ADD, SUBTRACT, MULTIPLY, DIVIDE, REMAINDER, AND, OR, XOR,
		LEFT, RIGHT, EQUAL, UNEQUAL, LESS, AT_MOST };
enum mode { ALL, UNTIL_TRUE, UNTIL_FALSE, ANY_VALUES, UNDEFINED_ONLY };

struct list { int count; const word *items; };

struct vertex {
	enum op op;
	enum level level;
	bool is_set, is_free, is_surely_empty;
	int first, second; /* operands; or a base; or a recursion, and a position in it */
	uint64_t evaluated, examined; /* the epochs at which `result` and `is_surely_empty` were found */
	const word *result; /* NULL for the empty set or relation */
	word *buffer;
};

struct recursion { struct list variables, bodies, solutions, dependents; };
struct check { int vertex; enum test test; bool negated, undefined, raised; };

struct term {
	enum operator operator;
	int bits, operands[3];
	bool is_signed, is_known;
	uint64_t unknown_at;
	value known;
};

struct action {
	int id, first_event, events, cell, read, write, written, bits;
	bool is_signed;
	const word *before;
	struct action *source; /* of a read, once chosen */
	int position, source_position; /* in the coherence order */
};

struct path {
	bool complete, reached;
	int number, actions;
	struct action *action;
	struct list facts, registers;
	const word *relations; /* fetched when a candidate first takes the path */
};

struct thread { struct list usable; struct path *chosen; };

struct cell {
	struct action initial, **writes, **reads, **order;
	int write_count, read_count;
	bool is_observed;
};

struct observed { int thread, at; }; /* a position among a path's registers, or with no thread a term */
struct fact { int term, blocker; };  /* `blocker` is a read that it still needs */
struct undo { int term, fact, blocker; };
struct choice { int vertex, from, to; };

struct kernel {
	jmp_buf escape;
	enum status status;
	void **blocks;
	const word *input;
	const word *(*fetch)(void *caller, int path);
	void *caller;

	int vertices, recursions, axioms, flags, bases;
	struct vertex *vertex;
	struct recursion *recursion;
	struct check *axiom, *flag;
	struct list *members; /* of each base set */
	uint64_t epoch[3], clock;
	struct choice choice[32];
	int choices, most_choices;
	uint64_t chosen;

	int events, action_ids, terms, paths, threads, cells, observed_count, condition, filter;
	const word *labels; /* of each event: its thread and its cell, each plus 1 */
	struct term *term;
	struct path *path;
	struct thread *thread;
	struct cell *cell;
	struct observed *observed;
	struct list goals;
	bool coherence, atomicity, reads_earlier, rmw_in_po, counts;
	enum mode mode;

	/* The choice of paths at hand. Its events are numbered anew, from 0 to size - 1. */
	bool complete, is_laid_out, is_cyclic, was_recorded;
	int size, width, capacity, *place, *event_at, facts, *cell_order, undos;
	struct action **by_id;
	struct fact *fact;
	struct undo *undo;
	int blocker;
	uint64_t attempt;
	value *finals, *event_values;
	word *scratch;

	uint64_t steps, most_steps, steps_a_state;
	size_t states, slots;
	word *state; /* each is a count, whether the condition holds, and two words for each observed value */
	size_t *slot;
};

static void stop(struct kernel *k, enum status status)
{
	k->status = status;
	longjmp(k->escape, 1);
}

static void *allocate(struct kernel *k, size_t count, size_t size, bool zeroed)
{
	size_t bytes = 16 + count * size;
	void **block = zeroed ? calloc(1, bytes) : malloc(bytes);
	if (!block)
		stop(k, NO_MEMORY);
	*block = k->blocks;
	k->blocks = block;
	return (char *)block + 16;
}
#define NEW(pointer, count) ((pointer) = allocate(k, count, sizeof *(pointer), true))

INLINE bool has(const word *row, int bit) { return row[bit >> 6] >> (bit & 63) & 1; }
INLINE void add(word *row, int bit) { row[bit >> 6] |= (word)1 << (bit & 63); }
INLINE int words_for(int bits) { return (bits + 63) >> 6; }
