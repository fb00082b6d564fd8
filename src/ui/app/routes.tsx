import { type ComponentType, lazy } from "react";

interface PageRoute {
  /** Part of the public surface: an address that has been released keeps working. */
  readonly path: string;
  /** Its name in the main menu, if it is there. */
  readonly menu?: string;
  readonly page: ComponentType;
}

export const routes: readonly PageRoute[] = [
  { path: "/", menu: "Labs", page: lazy(() => import("../home/home-page.tsx")) },
  { path: "/labs/:id", page: lazy(() => import("../notebook/lab-page.tsx")) },
  { path: "/notebook", menu: "Notebook", page: lazy(() => import("../notebook/notebook-page.tsx")) },
  { path: "/data", menu: "Data", page: lazy(() => import("../data/data-page.tsx")) },
  { path: "/data/:id", page: lazy(() => import("../data/dataset-page.tsx")) },
  { path: "/experiment", menu: "Experiment", page: lazy(() => import("../experiment/experiment-page.tsx")) },
  { path: "/experiment/spark", page: lazy(() => import("../experiment/spark-page.tsx")) },
  { path: "/model", menu: "Inside a model", page: lazy(() => import("../inside/model-page.tsx")) },
  { path: "/work", menu: "My work", page: lazy(() => import("../work/work-page.tsx")) },
  { path: "/teach", menu: "Teach", page: lazy(() => import("../teach/teach-page.tsx")) },
  { path: "/mark", page: lazy(() => import("../mark/mark-page.tsx")) },
];
