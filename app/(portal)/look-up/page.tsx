import { redirect } from "next/navigation";

export default function LookUp(): never {
  redirect("/look-up/codes");
}
