"""The pymem-tck command, which starts the kit's jar."""
