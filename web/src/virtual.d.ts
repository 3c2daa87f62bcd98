declare module "virtual:report-script" {
  /** Starts the report that is in the document. It listens to the window only through `addEventListener`. */
  export default function startReport(addEventListener: (type: string, listener: EventListener) => void): void;
}
