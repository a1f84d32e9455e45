<?php
/**
 * The settings, and the values that each may have.
 */

namespace VoiceTouchpoint;

defined( 'ABSPATH' ) || exit;

const OPTION = 'voice_touchpoint';

/** Stored with the settings, so that a later format can tell this one from its own. */
const OPTION_VERSION = 1;

const LONGEST_TEXT = 2000;

/** The settings that are not attributes of the touchpoint. */
const PLUGIN_SETTINGS = array( 'everywhere', 'classic' );

/** A `pattern` is what a text must match, and `expects` says so in words. */
function fields(): array {
	$address = array(
		'pattern' => '#^(https?://[^/]|/(?!/))[^\s<>"\\\\]*$#iD',
		'expects' => __( 'an http or https address, or a path that starts with /', 'voice-touchpoint' ),
	);
	return array(
		'everywhere'     => array(
			'default' => true,
			'label'   => __( 'Where', 'voice-touchpoint' ),
			'help'    => __( 'Show it on every page. Otherwise it shows only on pages with the shortcode [voice_touchpoint].', 'voice-touchpoint' ),
		),
		'position'       => array(
			'default' => '',
			'label'   => __( 'Corner', 'voice-touchpoint' ),
			'choices' => array(
				''             => __( 'Bottom, on the side where lines end', 'voice-touchpoint' ),
				'bottom-left'  => __( 'Bottom left', 'voice-touchpoint' ),
				'bottom-right' => __( 'Bottom right', 'voice-touchpoint' ),
				'top-left'     => __( 'Top left', 'voice-touchpoint' ),
				'top-right'    => __( 'Top right', 'voice-touchpoint' ),
			),
			'expects' => __( 'one of the corners', 'voice-touchpoint' ),
		),
		'lang'           => array(
			'default' => '',
			'label'   => __( 'Language', 'voice-touchpoint' ),
			'help'    => __( 'Such as en-GB. Leave it empty for the language of each page.', 'voice-touchpoint' ),
			'pattern' => '/^[a-z]{2,3}(-[a-z0-9]{2,8}){0,4}$/iD',
			'expects' => __( 'a language tag, such as en-GB', 'voice-touchpoint' ),
		),
		'muted'          => array(
			'default' => false,
			'label'   => __( 'Replies', 'voice-touchpoint' ),
			'help'    => __( 'Show replies without speaking them.', 'voice-touchpoint' ),
		),
		'continuous'     => array(
			'default' => false,
			'label'   => __( 'Listening', 'voice-touchpoint' ),
			'help'    => __( 'Once started, go on listening after each reply.', 'voice-touchpoint' ),
		),
		'on-device'      => array(
			'default' => false,
			'label'   => __( 'Privacy', 'voice-touchpoint' ),
			'help'    => __( 'Never use speech services of the browser’s maker. Visitors whose browser cannot recognize speech by itself then type.', 'voice-touchpoint' ),
		),
		'config'         => $address + array(
			'default' => '',
			'label'   => __( 'Commands file', 'voice-touchpoint' ),
			'help'    => __( 'Optional. The address of a JSON file with your own commands.', 'voice-touchpoint' ),
		),
		'transcribe-url' => $address + array(
			'default' => '',
			'label'   => __( 'Transcription address', 'voice-touchpoint' ),
			'help'    => __( 'Optional. Visitors’ audio is sent there. Visitors can see the address, so put no key in it.', 'voice-touchpoint' ),
		),
		'agent-url'      => array(
			'default' => '',
			'label'   => __( 'Agent address', 'voice-touchpoint' ),
			'help'    => __( 'Optional. What is not understood on the page is sent there, with a description of the page. Visitors can see the address too.', 'voice-touchpoint' ),
			'pattern' => '#^((http|ws)s?://[^/]|/(?!/))[^\s<>"\\\\]*$#iD',
			'expects' => __( 'an http, https, ws or wss address, or a path that starts with /', 'voice-touchpoint' ),
		),
		'classic'        => array(
			'default' => false,
			'label'   => __( 'Compatibility', 'voice-touchpoint' ),
			'help'    => __( 'Load it as one larger script. Use this if a plugin that combines scripts keeps it from working.', 'voice-touchpoint' ),
		),
	);
}

/** The value as it is stored, or null if the field cannot take it. */
function clean( array $field, $value ) {
	if ( is_bool( $field['default'] ) ) {
		return filter_var( $value, FILTER_VALIDATE_BOOLEAN, FILTER_NULL_ON_FAILURE );
	}
	if ( ! is_string( $value ) || strlen( $value ) > LONGEST_TEXT ) {
		return null;
	}
	$text = trim( $value );
	$fits = isset( $field['choices'] ) ? isset( $field['choices'][ $text ] ) : '' === $text || preg_match( $field['pattern'], $text );
	return $fits ? $text : null;
}

/** Every setting. They are checked again here, as an import can write the option without the settings page. */
function settings(): array {
	$stored   = (array) get_option( OPTION, array() );
	$settings = array();
	foreach ( fields() as $name => $field ) {
		$settings[ $name ] = clean( $field, $stored[ $name ] ?? $field['default'] ) ?? $field['default'];
	}
	return $settings;
}

/** What to store for a sent form. A wrong value is named, and its setting stays as it was. */
function sanitize_settings( $sent ): array {
	$sent     = (array) $sent;
	$settings = settings();
	foreach ( fields() as $name => $field ) {
		// A box that is not ticked is not sent.
		$value = clean( $field, $sent[ $name ] ?? '' );
		if ( null !== $value ) {
			$settings[ $name ] = $value;
			continue;
		}
		/* translators: 1: the name of a setting, 2: what it takes */
		$message = __( '%1$s was not changed: it must be %2$s. The other settings were saved.', 'voice-touchpoint' );
		$expects = $field['expects'] ?? __( 'on or off', 'voice-touchpoint' );
		add_settings_error( OPTION, $name, esc_html( sprintf( $message, $field['label'], $expects ) ) );
	}
	return array( 'version' => OPTION_VERSION ) + $settings;
}
