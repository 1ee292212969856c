/** What the HiGHS worker makes of a program. With no `status`, it failed. */
interface ProgramFinding {
  isLoaded: boolean;
  status?: string;
  /** The binaries that are 1. */
  ones?: string[];
  milliseconds?: number;
}
