/** What the tower says of the yard that one shift leaves to the next. */
export const carryOverEn = {}
