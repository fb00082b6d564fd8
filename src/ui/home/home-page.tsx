import { Page } from "../controls/page.tsx";

export default function HomePage() {
  return <Page title="Labs" />;
}
