import { render } from "preact";
import { EngineClient, EngineContext } from "./engine-client.js";
import { Workbench } from "./view/workbench.js";

const engine = new EngineClient(URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" })));

render(
  <EngineContext.Provider value={engine}>
    <Workbench />
  </EngineContext.Provider>,
  document.body,
);
