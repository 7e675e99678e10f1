// The page of a SCORM package. It uses neither the browser's storage nor a service worker.

import { watchScrolling } from "../document/scroll.ts";
import { Homework } from "../scorm/homework.ts";
import { connect } from "../scorm/lms.ts";
import * as modules from "../shared/page.ts";
import { share } from "../shared/share.ts";

share(modules);

watchScrolling();
// By then the deferred scripts that some questions need have run.
document.addEventListener("DOMContentLoaded", () => new Homework(connect()));
