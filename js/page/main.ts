import { setUpNaming } from "./naming.js";
import { setUpReading } from "./reading.js";

setUpNaming();
setUpReading();
