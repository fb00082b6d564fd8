import { expose } from "comlink";
import { createLanguageService } from "./language-service.ts";

expose(createLanguageService());
