<script setup lang="ts">
import { ref } from 'vue';

const city = ref('');
</script>

<template>
  <form>
    <label>City <input v-model="city" /></label>
    <output>{{ city }}</output>
  </form>
</template>
