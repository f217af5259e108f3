// What a chart is made from (gantt.json), and what it offers to the page around it.
// Times are numbers in the plan's unit. Spans are starts and ends in turn, ascending.

/**
 * @typedef {object} Model
 * @property {string} title
 * @property {string} summary such as the makespan and the number of late jobs
 * @property {Clock} clock
 * @property {number} from the time at the left edge
 * @property {number} to the time at the right edge
 * @property {number} [now] where the past ends
 * @property {number} [bound] a lower bound of the makespan
 * @property {boolean} [locked] where no operation can be changed on its own, as in a flow shop
 * @property {number[]} closed the spans that can be folded away
 * @property {string[]} columns the titles of the user's other columns
 * @property {string} prefix what all jobs' names begin with, which a narrow bar leaves out
 * @property {Place[]} machines
 * @property {Place[]} resources people and tools
 * @property {{name: string, colour: string}[]} families
 * @property {Job[]} jobs
 * @property {Operation[]} operations job by job
 * @property {number[]} criticalPath indexes of operations, from first to last
 */

/**
 * @typedef {object} Clock
 * @property {string} unit such as "h", or empty
 * @property {number} tick the finest time
 * @property {string} [start] the local date of time 0, such as "2027-03-01T06:00"
 * @property {number} [secondsPerUnit] where there is a start
 */

/**
 * @typedef {object} Place
 * @property {string} name empty for the place of work that has no machine
 * @property {number[]} stops the spans in which it is down
 */

/**
 * @typedef {object} Job
 * @property {string} name
 * @property {string} colour
 * @property {number} [due]
 * @property {number} [lateness] 0 if it is on time
 * @property {string[]} [about] the user's cells that describe the whole job, its customer first
 */

/**
 * @typedef {object} Operation
 * @property {number} job an index of jobs
 * @property {string} name its label in its job
 * @property {number} machine an index of machines
 * @property {number} start
 * @property {number} end
 * @property {number} [duration] its working time, where pauses make that less than end - start
 * @property {number[]} [setup] the span of the set-up before it
 * @property {number} [family] an index of families
 * @property {string} [needs] as the table wrote them
 * @property {number[]} [resources] indexes of those that it needs
 * @property {Alternative[]} [alternatives] all ways to do it, where there are several
 * @property {"fact" | "frozen" | "pin"} [hold] what holds it to its start
 * @property {number} [pin] its fixed start
 * @property {boolean} [changed] whether its start or machine was another in the earlier schedule
 * @property {string[]} [cells] one for each of the columns
 */

/**
 * @typedef {object} Alternative
 * @property {number} machine
 * @property {number} duration
 * @property {string} [needs]
 * @property {number[]} [resources]
 */

/**
 * Where the user has put an operation. The chart itself changes nothing: give it a new model.
 * @typedef {object} Move
 * @property {number} operation an index of operations
 * @property {number} machine an index of machines
 * @property {string} needs
 * @property {number} start
 * @property {number} end after the machine's pauses
 */

/**
 * @typedef {object} Mark
 * @property {number} operation an index of operations
 * @property {"broken" | "pinned" | "changed"} kind
 * @property {string} [note] shown with its details
 */

/**
 * @typedef {object} Handlers
 * @property {(operation: ?number) => void} [onSelect] the user has chosen an operation, or none
 * @property {(move: Move) => void} [onMove] makes bars movable, apart from those that have begun
 * @property {(move: ?Move) => void} [onPreview] while a bar is being moved, and null after that
 */

/**
 * @typedef {object} Chart
 * @property {(model: Model) => void} update takes a new object, keeps the view and the selection, and drops the marks
 * @property {(marks: Mark[]) => void} mark replaces the marks
 * @property {(job: string, operation: string) => ?number} find an operation's index by its names
 * @property {(operation: ?number) => void} select and bring into view, without calling onSelect
 * @property {(operation: number) => ?DOMRect} locate its bar in the window, if it has one
 * @property {() => {from: number, to: number}} view the times at the edges
 * @property {(from: number, to: number) => void} show these times
 * @property {() => void} destroy
 */

export {};
