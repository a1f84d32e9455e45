import { createApp, h } from 'vue';
import { createRouter, createWebHistory } from 'vue-router';
import App from './App.vue';
import Home from './Home.vue';

const headed = (name) => ({ path: `/${name}`, component: { render: () => h('h1', name) } });
const routes = [{ path: '/', component: Home }, ...['pricing', 'basket', 'terms'].map(headed)];

createApp(App)
  .use(createRouter({ history: createWebHistory(), routes }))
  .mount('#app');
