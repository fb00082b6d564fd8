import { Link } from "wouter";
import { counted } from "../../data/wording.ts";
import type { LabEntry } from "../../notebook/course.ts";
import { keyOf } from "../../storage/work/entry.ts";
import { Notice } from "../controls/notice.tsx";
import { Page } from "../controls/page.tsx";
import { ProgressBar } from "../controls/progress-bar.tsx";
import { DatasetPicker } from "../data/dataset-picker.tsx";
import { useWork } from "../work/use-work.ts";
import "./home.css";
import { useCourse } from "./use-course.ts";

export default function HomePage() {
  const course = useCourse();
  return (
    <Page
      title="Learn how recommenders work"
      lede="Build them yourself, one small exercise at a time. There is nothing to install, nothing leaves your browser, and the same seed gives the same numbers as Apache Spark."
    >
      {course.data?.dataFiles.length ? (
        <>
          <p>
            This course comes with a data set. Open it first: a test that passed on other data must be run
            again.
          </p>
          <DatasetPicker />
        </>
      ) : (
        <p>
          Every lab runs straight away on a built-in synthetic sample. For real ratings,{" "}
          <Link href="/data">load MovieLens or a file of your own</Link>.
        </p>
      )}
      <h2>Labs</h2>
      {course.isPending && <ProgressBar label="Fetching the labs" />}
      {course.isError && <Notice tone="bad">{course.error.message}</Notice>}
      <ol className="lab-list">
        {course.data?.labs.map((lab) => (
          <LabItem key={lab.id} lab={lab} />
        ))}
      </ol>
      <h2>Go your own way</h2>
      <p>
        Try an idea in the <Link href="/notebook">blank notebook</Link>, chart error against rank with no code
        on the <Link href="/experiment">experiment page</Link>, or <Link href="/model">rate a few films</Link>{" "}
        and get recommendations of your own.
      </p>
    </Page>
  );
}

function LabItem({ lab }: { readonly lab: LabEntry }) {
  const { entries } = useWork();
  const begun = lab.exerciseIds.filter((id) => entries.get(keyOf({ lab: lab.id, id }))?.source).length;
  const total = lab.exerciseIds.length;
  return (
    <li>
      <h3>
        <Link href={`/labs/${lab.id}`}>{lab.title}</Link>
      </h3>
      <p>{lab.summary}</p>
      <p className="muted small">
        {begun > 0
          ? `You have worked on ${begun} of ${counted(total, "exercise")}`
          : counted(total, "exercise")}
      </p>
    </li>
  );
}
