import { useQueryClient } from "@tanstack/react-query";
import { Notice } from "../controls/notice.tsx";
import { useCourse } from "../home/use-course.ts";
import { useWatched } from "./use-watched.ts";
import { Working } from "./working.tsx";

/** Opens the data set that comes with the site, if one does. */
export function CourseDataButton() {
  const queries = useQueryClient();
  const addresses = useCourse().data?.dataFiles ?? [];
  const open = useWatched(async (watch) => {
    const { fetchFiles, loadFiles } = await import("./load-files.ts");
    return loadFiles(queries, await fetchFiles(addresses, watch), watch);
  });
  if (addresses.length === 0) return null;
  if (open.isPending) return <Working progress={open.progress} onCancel={open.cancel} />;
  return (
    <>
      <button type="button" className="primary" onClick={() => open.mutate()}>
        Open the course's data set
      </button>
      {open.error && <Notice tone="bad">{open.error.message}</Notice>}
    </>
  );
}
