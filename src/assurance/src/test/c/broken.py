"""For each rule and variation, a holder with a fault of faults.c that it must catch."""

import faults


def hold_1_as_written(x):
    return faults.HidesItem(x)


def hold_1_iterated(x):
    return faults.IteratorHidesBox(x)


def hold_1_copied(x):
    return faults.CopyIsUntracked(x)


def hold_1_initialised_again(x):
    return faults.SecondInitUntracks(x)


def hold_1_through_its_attributes(x):
    return faults.HidesLabel(x)


def hold_1_subclassed(x):
    return faults.HidesClass(x)


def hold_1_grown(x):
    return faults.HidesSpill(x)


def hold_1_made_after_a_collection(x):
    box = faults.RefillsUntrackedTuple(None)
    box.fill(None)
    box.fill(x)
    return box


def hold_1_made_from_a_free_list(x):
    return faults.ReusedIsUntracked(x)


def hold_1_holding_itself(x):
    return faults.NeverClears(x)


def hold_1_used(x):
    return faults.HidesMemo(x)


def hold_2_as_written(x):
    return faults.KeepsItem(x)


def hold_2_entered_again(x):
    return faults.OverwritesMemo(x)


def hold_2_failing(x):
    return faults.FailedReprKeepsItem(x)


def hold_2_watched_as_it_dies(x):
    return faults.SkipsWeakCallbacks(x)


def hold_2_iterated(x):
    return faults.IteratorKeepsBox(x)


def hold_2_initialised_again(x):
    return faults.SecondInitKeepsItem(x)


def hold_2_through_its_attributes(x):
    return faults.OverwritesLabel(x)


def hold_2_subclassed(x):
    return faults.SubclassKeepsItem(x)


def hold_2_grown(x):
    return faults.KeepsSpill(x)


def hold_2_used(x):
    return faults.ContainsKeepsOperand(x)


def hold_2_called_in_every_way(x):
    return faults.RefusalKeepsArgument(x)


def hold_3_as_written(x):
    return faults.KeepsClass(x)


def hold_3_failing(x):
    return faults.FailedInitKeepsBlock(x)


def hold_3_iterated(x):
    return faults.IteratorKeepsClass(x)


def hold_3_initialised_again(x):
    return faults.SecondInitKeepsBlock(x)


def hold_3_through_its_attributes(x):
    return faults.GetterKeepsBlock(x)


def hold_3_subclassed(x):
    return faults.SubclassKeepsClass(x)


def hold_3_used(x):
    return faults.LengthKeepsBlock(x)


def hold_4_as_written(x):
    return faults.HasNoTrashcan(x)


def hold_5_as_written(x):
    return faults.ShowsItself(x)


def hold_5_iterated(x):
    return faults.IteratorShowsItself(x)


def hold_5_through_its_attributes(x):
    return faults.LabelledShowsItself(x)


def hold_5_subclassed(x):
    return faults.SubclassShowsItself(x)


def hold_5_left_as_garbage(x):
    return faults.ShowsItemTwice(x)


def hold_2_given_bad_input(x) -> None:
    faults.WrongTypeKeepsItem(None).submit(x, 3, "text")


def hold_2_refused(x) -> None:
    faults.AuditKeepsItem(None).submit(x, 3, "text")


def hold_3_given_bad_input(x) -> None:
    faults.TooLargeKeepsBlock(None).submit(x, 3, "text")


def hold_3_given_bad_input_cut_short(x) -> None:
    faults.ShortTextKeepsBlock(None).submit(x, 3, "text")


def hold_3_refused(x) -> None:
    faults.RaisingIndexKeepsBlock(None).submit(x, 3, "text")


def hold_6_as_written(x):
    return x, faults.BorrowsBytes(x).head(bytearray(64), 32)


def hold_6_in_common_use(x):
    return faults.BorrowsItem(x)


def hold_7_as_written(x):
    return faults.KeepsMalloc(x)


def mem_1_as_written(x):
    return faults.LosesMemoryError(x)


def mem_1_as_written_crash(x):
    return faults.IgnoresNull(x)


def mem_2_as_written(x):
    return faults.ShortageKeepsItem(x)
