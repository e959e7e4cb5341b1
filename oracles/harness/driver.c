/* The main program of a batch of tests, for litmusgen to read.
 * Arguments: the test's key, instances, seed, CPU seconds, seconds. */

#include <sys/resource.h>

extern const char *const litmus_keys[];
extern const struct litmus_test *const litmus_tests[];

int main(int count, char **arguments)
{
	int chosen = 0;
	while (count == 6 && litmus_keys[chosen] && strcmp(litmus_keys[chosen], arguments[1]))
		chosen++;
	if (count != 6 || !litmus_keys[chosen])
		return 2;
	setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0}); /* a test that crashes leaves no file */
	unsigned long seed = strtoul(arguments[3], 0, 10);
	run(litmus_tests[chosen], atol(arguments[2]), seed, atof(arguments[4]), atof(arguments[5]));
	printf("%d %ld %d %d\n", cores, tally.abandoned, !tally.finished, (unsigned long)arena >> 31 == 0);
	for (unsigned long position = 0; position < 2 * MOST_STATES; position++) {
		const long *row = row_at(position);
		for (int column = 0; row[0] && column <= test->observed_count; column++)
			printf("%ld%c", row[column], column == test->observed_count ? '\n' : ' ');
	}
	fflush(stdout);
	_exit(0);
}
