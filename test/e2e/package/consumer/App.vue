<script setup lang="ts">
import Voice from './Voice.vue';
</script>

<template>
  <RouterLink to="/pricing">Pricing</RouterLink>
  <RouterView />
  <Voice />
  <voice-form :onDevice.prop="true" />
</template>
