import { answerWith } from "../ui/answer-with";
import { runComparison } from "./run-comparison";

answerWith(runComparison);
