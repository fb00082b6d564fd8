import { excerpt } from "../../data/wording.ts";
import type { Submission } from "../../notebook/marking/submissions.ts";
import { Notice } from "../controls/notice.tsx";

/** Says so where no student worked on a data set of this name. */
export function OtherDataNotice({
  submissions,
  name,
}: {
  readonly submissions: readonly Submission[];
  readonly name: string;
}) {
  const theirs = new Set(submissions.flatMap(({ handIn }) => handIn?.data || []));
  if (theirs.size === 0 || theirs.has(name)) return null;
  return (
    <Notice tone="warn">
      Students worked on {excerpt([...theirs].join(", "))}, but {name} is chosen here. Unless it is the same
      data, answers that rely on its figures will fail.
    </Notice>
  );
}
