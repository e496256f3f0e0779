"""With --observers, the kit puts the user's file in place of this one."""

NONE_WERE_GIVEN = True
