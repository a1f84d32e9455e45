<?php
/**
 * Plugin Name: Voice Touchpoint
 * Description: Lets visitors fill forms and use your site by voice. It needs no account, key or service.
 * Version: 0.0.0
 * Requires at least: 6.1
 * Requires PHP: 7.4
 * License: MIT
 * Text Domain: voice-touchpoint
 * Update URI: false
 */

namespace VoiceTouchpoint;

defined( 'ABSPATH' ) || exit;

const PLUGIN_FILE = __FILE__;

require __DIR__ . '/includes/settings.php';
require __DIR__ . '/includes/settings-page.php';
require __DIR__ . '/includes/widget.php';

add_action( 'admin_init', __NAMESPACE__ . '\register_settings' );
add_action( 'admin_menu', __NAMESPACE__ . '\add_settings_page' );
add_filter( 'plugin_action_links_' . plugin_basename( __FILE__ ), __NAMESPACE__ . '\add_settings_link' );
add_shortcode( 'voice_touchpoint', array( Widget::class, 'shortcode' ) );
// WordPress prints the footer's scripts at 20.
add_action( 'wp_footer', array( Widget::class, 'print_in_footer' ), 19 );
