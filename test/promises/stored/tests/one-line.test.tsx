import { snap } from 'snappify';
import Counter from '../src/Counter';
import { Order } from '../src/Order';

snap(Order);
snap(Counter);
