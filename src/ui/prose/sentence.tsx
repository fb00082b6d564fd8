/** Plain text in which only `backticks` mean anything. Messages may quote a student's own values. */
export function Sentence({ text }: { readonly text: string }) {
  return text
    .split(/`([^`\n]+)`/)
    .map((part, index) => (index % 2 === 1 ? <code key={index}>{part}</code> : part));
}
