"""Limits on input, each well above real use. Past one, litmusgen refuses and says so."""

FILE_BYTES = 1 << 20
LOG_BYTES = 1 << 28
TOKENS = 30_000
NESTING = 100  # brackets, statements, operators in a row, and calls of helpers
UNROLL = 64
DEFAULT_UNROLL = 2
THREADS = 256
CELLS = 4096  # scalars in all the shared objects of a test, or in one local
ACTIONS = 1000  # accesses and fences in a whole test
PATHS = 4096  # ways through one thread
STEPS = 400_000  # instructions interpreted for a whole test
INCLUDE_DEPTH = 32
EXPANSION = 300_000  # tokens that the preprocessor handles
PROGRAM_CELLS = 65_536  # scalars in all the objects of a C program, with those that it allocates
OBJECTS = 4096  # that a test allocates, with its threads and the locals that it shares
EVENTS = 10_000  # accesses and fences of one thread, in an execution that is grown event by event
RETRIES = 8  # turns of a loop that waits or retries, in each of which it sees something new
MODEL_STEPS = 20_000  # operations in a cat model, with its functions expanded
MODEL_DEPTH = 150
TESTS_KEPT = 40  # by a worker, with their types; more than the usual batch
THREADS_KEPT = 192  # for later tests that have the same ones
BATCH = 256  # tests that a worker is given at once
