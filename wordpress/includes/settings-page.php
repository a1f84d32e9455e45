<?php
/**
 * Settings → Voice Touchpoint. The form goes to WordPress's options.php, which checks its nonce and `manage_options`.
 */

namespace VoiceTouchpoint;

defined( 'ABSPATH' ) || exit;

const PAGE = 'voice-touchpoint';

function register_settings(): void {
	register_setting(
		OPTION,
		OPTION,
		array(
			'type'              => 'object',
			'sanitize_callback' => __NAMESPACE__ . '\sanitize_settings',
		)
	);
}

function add_settings_page(): void {
	add_options_page( 'Voice Touchpoint', 'Voice Touchpoint', 'manage_options', PAGE, __NAMESPACE__ . '\print_settings_page' );
}

function add_settings_link( array $links ): array {
	$address = admin_url( 'options-general.php?page=' . PAGE );
	return array_merge( array( sprintf( '<a href="%s">%s</a>', esc_url( $address ), esc_html__( 'Settings', 'voice-touchpoint' ) ) ), $links );
}

function print_control( string $name, array $field, $value ): void {
	$identity = sprintf( 'id="voice-%1$s" name="%2$s[%1$s]"', esc_attr( $name ), esc_attr( OPTION ) );
	if ( is_bool( $value ) ) {
		printf( '<label><input type="checkbox" %s value="1"%s> %s</label>', $identity, checked( $value, true, false ), esc_html( $field['help'] ) );
	} elseif ( isset( $field['choices'] ) ) {
		printf( '<select %s>', $identity );
		foreach ( $field['choices'] as $choice => $text ) {
			printf( '<option value="%s"%s>%s</option>', esc_attr( $choice ), selected( $value, $choice, false ), esc_html( $text ) );
		}
		echo '</select>';
	} else {
		printf(
			'<input type="text" class="regular-text" %1$s value="%2$s" maxlength="%3$d" aria-describedby="voice-%4$s-help"><p class="description" id="voice-%4$s-help">%5$s</p>',
			$identity,
			esc_attr( $value ),
			LONGEST_TEXT,
			esc_attr( $name ),
			esc_html( $field['help'] )
		);
	}
}

function print_settings_page(): void {
	$settings = settings();
	printf( '<div class="wrap"><h1>%s</h1>', esc_html( get_admin_page_title() ) );
	printf( '<p>%s</p>', esc_html__( 'Speech becomes text through the visitor’s browser, which may send the audio to its maker. The microphone needs HTTPS.', 'voice-touchpoint' ) );
	echo '<form method="post" action="options.php">';
	settings_fields( OPTION );
	echo '<table class="form-table" role="presentation">';
	foreach ( fields() as $name => $field ) {
		printf( '<tr><th scope="row"><label for="voice-%s">%s</label></th><td>', esc_attr( $name ), esc_html( $field['label'] ) );
		print_control( $name, $field, $settings[ $name ] );
		echo '</td></tr>';
	}
	echo '</table>';
	submit_button();
	echo '</form></div>';
}
