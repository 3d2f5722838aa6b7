export { Refusal } from '../formats/refusal';
