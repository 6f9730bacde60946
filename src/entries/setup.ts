// A written test imports this first. Import sorters leave an import without names in its place.
import { startLoading } from '../runtime/seams/loading/start.ts';

startLoading();
