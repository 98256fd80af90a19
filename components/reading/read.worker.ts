import { answerWith } from "../ui/answer-with";
import { runReading } from "./run-reading";

answerWith(runReading);
