import { snap } from 'snappify';
import { Button } from './Button';

snap(Button);
