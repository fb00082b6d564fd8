import type { ReactNode } from "react";
import type { GivenFile } from "../../workers/reader.ts";
import { chosenFiles } from "./given-files.ts";

interface FileButtonProps {
  readonly children: ReactNode;
  readonly folder?: boolean;
  readonly primary?: boolean;
  readonly onFiles: (files: GivenFile[]) => void;
}

export function FileButton({ children, folder, primary, onFiles }: FileButtonProps) {
  return (
    <label className={primary ? "button file-button primary" : "button file-button"}>
      {children}
      <input
        type="file"
        className="visually-hidden"
        multiple
        {...(folder && { webkitdirectory: "" })}
        onChange={({ target }) => {
          if (target.files?.length) onFiles(chosenFiles(target.files));
          // Or choosing the same file again, once mended, would do nothing.
          target.value = "";
        }}
      />
    </label>
  );
}
