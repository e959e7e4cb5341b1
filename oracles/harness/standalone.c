/* Prints how often each state was seen, and whether the condition held. */

static void print_value(long value)
{
	int cell = -1;
	while (the_names[cell + 1] && the_addresses[cell + 1] <= value)
		cell++;
	if (cell < 0 || value - the_addresses[cell] > 2 * MARGIN)
		printf("%ld", value);
	else if (value == the_addresses[cell])
		printf("%s", the_names[cell]);
	else
		printf("%s+%ld", the_names[cell], value - the_addresses[cell]);
}

int main(int count, char **arguments)
{
	long instances = count > 1 ? atol(arguments[1]) : 1000000, seen[2] = {0, 0};
	if (instances <= 0) {
		fprintf(stderr, "usage: %s [INSTANCES [SEED]]\n", arguments[0]);
		return 2;
	}
	double limit = count > 1 ? 1e9 : 5;
	run(&the_test, instances, count > 2 ? strtoul(arguments[2], 0, 10) : 0, 1e9, limit);
	for (unsigned long position = 0; position < 2 * MOST_STATES; position++) {
		const long *row = row_at(position);
		if (!row[0] || !the_filter(row + 1))
			continue;
		int holds = the_condition(row + 1) != 0;
		seen[holds] += row[0];
		printf("%10ld %c>", row[0], holds ? '*' : ':');
		for (int place = 0; the_keys[place]; place++) {
			printf(" %s=", the_keys[place]);
			print_value(row[place + 1]);
			putchar(';');
		}
		putchar('\n');
	}
	printf("Observation %s %ld %ld\n", !seen[1] ? "Never" : seen[0] ? "Sometimes" : "Always", seen[1], seen[0]);
	return 0;
}
