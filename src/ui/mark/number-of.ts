import { type Exercise, exercisesOf, type Lab } from "../../notebook/lab.ts";

/** The exercise's number as students see it. */
export const numberOf = (exercise: Exercise, lab: Lab): number => exercisesOf(lab).indexOf(exercise) + 1;
