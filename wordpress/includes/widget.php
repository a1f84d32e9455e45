<?php
/**
 * Puts the touchpoint and its script on the site's pages.
 */

namespace VoiceTouchpoint;

defined( 'ABSPATH' ) || exit;

final class Widget {
	/** Anyone who can write a post can use the shortcode, so it has no say in where speech is sent. */
	private const SHORTCODE_SETTINGS = array( 'lang', 'position', 'muted', 'continuous' );

	/** What the page's first shortcode sets, or null if it has none. */
	private static ?array $asked = null;

	/** It prints nothing in its place, so that the page has one touchpoint however many ask for it. */
	public static function shortcode( $given ): string {
		$fields = fields();
		$asked  = array();
		foreach ( (array) $given as $name => $value ) {
			// WordPress lists an attribute with no value, such as `muted`, under a number.
			[ $name, $value ] = is_int( $name ) ? array( $value, true ) : array( $name, $value );
			$value            = in_array( $name, self::SHORTCODE_SETTINGS, true ) ? clean( $fields[ $name ], $value ) : null;
			if ( null !== $value ) {
				$asked[ $name ] = $value;
			}
		}
		self::$asked ??= $asked;
		return '';
	}

	public static function print_in_footer(): void {
		$settings = ( self::$asked ?? array() ) + settings();
		if ( ! $settings['everywhere'] && null === self::$asked ) {
			return;
		}
		echo '<voice-touchpoint';
		foreach ( array_diff_key( array_filter( $settings ), array_flip( PLUGIN_SETTINGS ) ) as $name => $value ) {
			printf( ' %s="%s"', esc_attr( $name ), true === $value ? '' : esc_attr( $value ) );
		}
		echo "></voice-touchpoint>\n";
		self::load_script( $settings['classic'] );
	}

	private static function load_script( bool $is_classic ): void {
		$folder  = plugins_url( 'cdn/', PLUGIN_FILE );
		$file    = $is_classic ? 'voice-touchpoint.classic.js' : 'voice-touchpoint.js';
		$version = (string) filemtime( dirname( PLUGIN_FILE ) . "/cdn/$file" );
		if ( $is_classic ) {
			wp_enqueue_script( 'voice-touchpoint', $folder . $file, array(), $version, true );
			// Once combined with others, the script cannot tell where its languages are.
			$options = wp_json_encode( array( 'baseUrl' => $folder ) );
			wp_add_inline_script( 'voice-touchpoint', "window.voiceTouchpointOptions = Object.assign($options, window.voiceTouchpointOptions);", 'before' );
			return;
		}
		// It stays out of the queue of scripts, which plugins combine. A module finds its other files by its own address.
		wp_print_script_tag(
			array(
				'type' => 'module',
				'src'  => add_query_arg( 'ver', $version, $folder . $file ),
			)
		);
	}
}
