import { setUpNaming } from "./naming.js";
import { setUpReading } from "./reading.js";
import { cutHugePastes } from "./view.js";

cutHugePastes();
setUpNaming();
setUpReading();
