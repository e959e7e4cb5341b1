#include <assert.h>
#include <limits.h>
#include <stdint.h>

#define TWICE(n) (2 * (n))

int main(void)
{
	int right = 0;
#if UINT64_MAX > 0xffffffff && 0xffffffffffffffff > 0 && ULONG_MAX / 3 == 0x5555555555555555
	right++;
#endif
#if -7 % 2 == -1 && -7 / 2 == -3 && 9007199254740993 / 1 == 9007199254740993
	right++;
#endif
#if (1u < 2) - 2 < 0 && -1 > 0u && -(5u) > 0 && (1 ? -1 : 0u) > 0
	right++;
#endif
#if 1 << 40 > 0 && (1 == 1) << 40 > 0 && 0x80000000 * -1 < 0 && 4294967295u + 1 != 0
	right++;
#endif
#if 0 && 1 / 0
#elif UNKNOWN + int == 0 && defined TWICE && !defined(UNKNOWN) && TWICE('a') == 194 && 010 == 8LL
	right++;
#endif
#if __ATOMIC_SEQ_CST == 5
	right++;
#endif
	assert(right == 6);
	return 0;
}
