# The tables are committed, so that either model can be lifted out and built with a compiler alone.
# A test checks that they are up to date.
.PHONY: microcode
microcode: ## assemble the 8086's microprogram into its C and RTL tables
	$(Q)$(PYTHON) -B rtl/parts/i8086/microcode/assemble.py
