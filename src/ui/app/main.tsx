import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { createRoot } from "react-dom/client";
import { Router } from "wouter";
import "../styles/tokens.css";
import "../styles/base.css";
import "../styles/controls.css";
import { App } from "./app.tsx";
import { useHashPath, useHashSearch } from "./hash-address.ts";

// Everything is local, so being offline must pause nothing, and columns are too large to compare.
const queries = new QueryClient({
  defaultOptions: {
    queries: { networkMode: "always", retry: false, staleTime: Infinity, structuralSharing: false },
    mutations: { networkMode: "always" },
  },
});

const root = document.getElementById("root");
if (root) {
  createRoot(root).render(
    <QueryClientProvider client={queries}>
      <Router hook={useHashPath} searchHook={useHashSearch} hrefs={(path) => `#${path}`}>
        <App />
      </Router>
    </QueryClientProvider>,
  );
}
