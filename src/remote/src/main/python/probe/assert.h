/* Stands in for the C library's header, so that a failed assertion in CPython's inline functions
   becomes a refusal that the probe reports, and not the end of the process. */
#undef assert
#ifdef NDEBUG
#define assert(condition) ((void)0)
#else
_Noreturn void pymem_refuse(const char *condition);
#define assert(condition) ((condition) ? (void)0 : pymem_refuse(#condition))
#endif
#ifndef static_assert
#define static_assert _Static_assert
#endif
