export const CHECK = 'm5.5 12.5 4.2 4.2 8.8-9.4';
export const WARNING = 'M12 3.5a8.5 8.5 0 1 0 0 17 8.5 8.5 0 0 0 0-17zM12 8v4.5m0 3.4v.1';
export const SHIELD = 'M12 3.5 5 6v5.5c0 4.2 2.8 7.4 7 9 4.2-1.6 7-4.8 7-9V6z';
export const SEND = 'M12 18.5v-13M6.5 11 12 5.5l5.5 5.5';
