import { useMutation } from "@tanstack/react-query";
import { type ReactNode, useRef } from "react";
import { download } from "../controls/download.ts";
import { Notice } from "../controls/notice.tsx";
import { figureAsSvg, svgAsPng } from "./figure-image.ts";
import { fileName } from "./file-name.ts";

interface PictureProps {
  readonly name: string;
  readonly controls?: ReactNode;
  /** Holds a figure with a caption, a legend and a drawing. */
  readonly children: ReactNode;
}

/** A chart with its controls, and the buttons that save it as an image. */
export function Picture({ name, controls, children }: PictureProps) {
  const frame = useRef<HTMLDivElement>(null);
  const saving = useMutation({
    async mutationFn(format: "svg" | "png") {
      const svg = figureAsSvg(frame.current);
      const image = format === "svg" ? svg : await svgAsPng(svg);
      download(fileName(name, format), image, image.type);
    },
  });
  return (
    <div ref={frame} className="picture">
      {children}
      <div className="row picture-controls">
        {controls}
        <span>
          <button type="button" className="quiet" onClick={() => saving.mutate("svg")}>
            Save SVG
          </button>
          <button type="button" className="quiet" onClick={() => saving.mutate("png")}>
            Save PNG
          </button>
        </span>
      </div>
      {saving.error && <Notice tone="bad">{saving.error.message}</Notice>}
    </div>
  );
}
